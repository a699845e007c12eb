#pragma once
template <class Text>
void blank(Text& text) { text.chars()[0] = 0; }
