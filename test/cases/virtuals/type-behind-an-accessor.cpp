// rules: null-check-after-static-cast
enum Sort { Button, Slider };
struct Id { Sort GetType() const; };
struct Value {
  virtual ~Value();
  const Id& GetID() const;
};
struct ButtonValue : Value { bool isPressed; };

bool asked(const Value& value) {
  if (Button != value.GetID().GetType()) return false;
  const ButtonValue* button = static_cast<const ButtonValue*>(&value);
  return button && button->isPressed;
}

bool askedAnother(const Value& value, const Value& other) {
  if (Button != other.GetID().GetType()) return false;
  const ButtonValue* button = static_cast<const ButtonValue*>(&value);
  return button && button->isPressed;  // expect: null-check-after-static-cast
}
