int blur(int pixel) { return pixel / 2; }
static int sharpen(int pixel) { return pixel * 2; }
