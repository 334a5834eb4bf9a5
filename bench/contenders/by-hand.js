const EMAIL = /^[\w.+-]+@[\w-]+\.[\w.-]+$/;

const isText = (value, min, max) => typeof value === 'string' && value.length >= min && value.length <= max;

function flat({ name, username, email, age, role, active, score, bio }) {
  const errors = [];
  if (!isText(name, 2, 60)) errors.push('Bad name.');
  if (!isText(username, 3, 30)) errors.push('Bad username.');
  if (typeof email !== 'string' || !EMAIL.test(email)) errors.push('Bad email.');
  if (!Number.isInteger(age) || age < 18 || age > 120) errors.push('Bad age.');
  if (role !== 'admin' && role !== 'editor' && role !== 'viewer') errors.push('Bad role.');
  if (typeof active !== 'boolean') errors.push('Bad flag.');
  if (!Number.isFinite(score)) errors.push('Bad score.');
  if (bio !== null && !isText(bio, 0, 200)) errors.push('Bad bio.');
  return errors.length > 0 ? errors : { name, username, email, age, role, active, score, bio };
}

function nested({ reference, customer, items }) {
  if (!isText(reference, 1, 20) || !isText(customer, 1, 60) || !Array.isArray(items)) return ['Bad header.'];
  const rows = new Array(items.length);
  for (let at = 0; at < items.length; at++) {
    const { sku, qty, price, unit } = items[at];
    if (!isText(sku, 1, 20) || !Number.isInteger(qty) || qty < 1 || !Number.isFinite(price) || price < 0)
      return ['Bad row.'];
    if (unit !== 'piece' && unit !== 'box' && unit !== 'pallet') return ['Bad unit.'];
    rows[at] = { sku, qty, price, unit };
  }
  return { reference, customer, items: rows };
}

export default { flat: () => flat, nested: () => nested };
