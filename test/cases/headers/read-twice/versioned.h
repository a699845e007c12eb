namespace VERSION { struct Api {}; }
