#pragma once
namespace art {
class Shape {  // expect: non-virtual-destructor unsafe
public:
	Shape();
	virtual int width() const;
	virtual int height() const;
	virtual void reset();
};
}
