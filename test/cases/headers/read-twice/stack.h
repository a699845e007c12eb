struct STACK { ITEM items[8]; };
