setting(verbose, false).
setting(width, 72).
