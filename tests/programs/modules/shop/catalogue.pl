:- module(catalogue, [price/2]).

price(fig, 45).
price(mango, 1250).
