struct LIST_NAME { LIST_ITEM first; };
#undef LIST_NAME
#undef LIST_ITEM
