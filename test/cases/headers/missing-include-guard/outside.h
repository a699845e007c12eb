struct Outside {};
