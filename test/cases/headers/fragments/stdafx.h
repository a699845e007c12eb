struct Everywhere {};
