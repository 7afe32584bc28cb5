:- multifile handler/2.
:- set_prolog_flag(double_quotes, codes).
:- prolog_load_context(source, File), file_base_name(File, Base), assertz(loaded(Base)).

handler(reverse, Text) :- reverse("drawer", Text).
