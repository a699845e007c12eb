_Pragma("once")
struct OperatorOnce {};
