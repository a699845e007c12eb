inline int blend(
    int pixel
#if ADD_ALPHA
    , int alpha
#endif
) { return pixel; }
