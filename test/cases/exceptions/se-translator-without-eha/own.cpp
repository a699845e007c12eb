namespace portable {
void _set_se_translator(int) {}
void install() { _set_se_translator(1); }
}
