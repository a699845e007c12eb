#pragma once
#include "shape.h"
class Disc : public art::Shape {
public:
	int width();  // expect: hidden-virtual unsafe
	int height();  // expect: hidden-virtual nofix
	void reset() override;
	int m_radius;
};
