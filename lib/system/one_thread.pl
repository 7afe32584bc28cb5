/*  What the predicates on threads and mutexes mean when there is only the thread `main`.
*/
:- module('$one_thread',
          [ thread_self/1, is_thread/1, thread_statistics/3, (thread_initialization)/1,
            mutex_create/1, mutex_create/2, mutex_destroy/1, mutex_lock/1, mutex_trylock/1,
            mutex_unlock/1
          ]).

:- meta_predicate(thread_initialization(0)).

% held(Mutex) has a clause for each time that Mutex is locked.
:- dynamic((mutex/1, held/1)).

%!  thread_self(?Thread) is semidet.
%   Thread is `main`, the only thread.
thread_self(main).

%!  is_thread(@Term) is semidet.
%   Term is `main`.
is_thread(Term) :- Term == main.

%!  thread_statistics(+Thread, +Key, -Value) is det.
%   As statistics/2. Thread must be `main`.
thread_statistics(Thread, Key, Value) :-
    must_be(nonvar, Thread),
    ( Thread == main -> statistics(Key, Value) ; existence_error(thread, Thread) ).

%!  thread_initialization(:Goal) is det.
%   Runs Goal in every thread: that is, once, as initialization/1 does.
thread_initialization(Goal) :- initialization(Goal).

%!  mutex_create(?Mutex) is det.
%   Makes a mutex. Mutex is its name, an atom, which is made up if it is unbound.
mutex_create(Mutex) :-
    ( var(Mutex) -> gensym('$mutex_', Mutex) ; must_be(atom, Mutex) ),
    ( mutex(Mutex) -> permission_error(create, mutex, Mutex) ; assertz(mutex(Mutex)) ).

%!  mutex_create(-Mutex, +Options) is det.
%   As mutex_create/1. The option alias(Name) gives the name.
mutex_create(Mutex, Options) :-
    option(alias(Mutex), Options, _),
    mutex_create(Mutex).

%!  mutex_destroy(+Mutex) is det.
%   Removes Mutex.
mutex_destroy(Mutex) :-
    must_exist(Mutex),
    retractall(mutex(Mutex)),
    retractall(held(Mutex)).

%!  mutex_lock(+Mutex) is det.
%   Locks Mutex, which is made if it is new. A thread may lock a mutex again, so this never waits.
mutex_lock(Mutex) :-
    must_be(atom, Mutex),
    ( mutex(Mutex) -> true ; assertz(mutex(Mutex)) ),
    assertz(held(Mutex)).

%!  mutex_trylock(+Mutex) is det.
%   The same as mutex_lock/1.
mutex_trylock(Mutex) :- mutex_lock(Mutex).

%!  mutex_unlock(+Mutex) is det.
%   Undoes one mutex_lock/1. It is an error if Mutex is not locked.
mutex_unlock(Mutex) :-
    must_exist(Mutex),
    ( retract(held(Mutex)) -> true ; permission_error(unlock, mutex, Mutex) ).

must_exist(Mutex) :-
    must_be(atom, Mutex),
    ( mutex(Mutex) -> true ; existence_error(mutex, Mutex) ).
