export const samples = {
  Order: {
    rules: `{
  "email": "required|email",
  "coupon": "nullable|alpha_num|size:6",
  "shipping": "required|in:post,pickup",
  "city": "required_if:shipping,post",
  "items": "required|list|max:20",
  "items.*.sku": "required|distinct",
  "items.*.qty": "required|integer|min:1"
}`,
    data: `{
  "email": "ada@example",
  "coupon": "WINTER",
  "shipping": "post",
  "items": [
    { "sku": "TEA-01", "qty": "2" },
    { "sku": "MUG-07", "qty": 0 }
  ]
}`,
  },
  Booking: {
    rules: `{
  "arrival": "required|date|after:today",
  "departure": "required|date|after:arrival",
  "guests": "required|integer|between:1,6",
  "breakfast": "boolean|default:0",
  "note": "nullable|string|trim|max:200"
}`,
    data: `{
  "arrival": "2040-05-14",
  "departure": "2040-05-18",
  "guests": "2",
  "note": "  A quiet room, please.  ",
  "discount": "not declared, so dropped"
}`,
  },
  Payment: {
    rules: `{
  "method": "required|in:card,bank",
  "card": "exclude_unless:method,card|required|credit_card",
  "iban": "exclude_unless:method,bank|required|iban",
  "amount": "required|decimal:0,2|gt:0",
  "currency": "required|currency_code"
}`,
    data: `{
  "method": "bank",
  "card": "ignored",
  "iban": "DE00 1234",
  "amount": "19.999",
  "currency": "EUR"
}`,
  },
};
