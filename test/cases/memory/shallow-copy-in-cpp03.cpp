// rules: shallow-copy-of-owner
// std: c++03
struct Text {  // expect: shallow-copy-of-owner unsafe
	Text() : data(new char[8]) {}
	~Text() { delete[] data; }
	char* data;
};
