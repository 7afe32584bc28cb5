% The connectives, tightest first. All bind looser than =, so that
% `~ a = b or c = d` needs no brackets, and tighter than the comma.
% autoload: no
:- module(logic_operators,
          [ op(710, fy, ~),
            op(720, xfy, and),
            op(730, xfy, or),
            op(740, xfy, implies),
            op(750, xfy, iff)
          ]).
