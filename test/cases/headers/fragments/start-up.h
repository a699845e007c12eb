int openLog() { return 0; }
int closeLog() { return 0; }
