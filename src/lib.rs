//! A Prolog system.
