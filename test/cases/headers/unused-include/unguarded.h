struct Spare {};
