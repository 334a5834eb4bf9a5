import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { useFieldArray, useForm } from 'react-hook-form';
import { Validator } from 'rulepipe';

const schema = new Validator({ emptyToNull: true }).compile({
  password: 'required|string|min:8|confirmed',
  age: 'nullable|integer|min:18',
  photo: 'image|max:1M',
  items: 'required|list',
  'items.*.qty': 'required|integer|min:1',
  terms: 'accepted',
});

const showFile = (_, value) => (value instanceof File ? `File ${value.name}` : value);

function OrderForm() {
  const [sent, setSent] = useState();
  const { control, formState, getFieldState, handleSubmit, register } = useForm({
    resolver: standardSchemaResolver(schema),
    defaultValues: { items: [{ qty: '' }] },
  });
  const { fields, append, remove } = useFieldArray({ control, name: 'items' });
  const field = (name, type, options) => (
    <p>
      <input type={type} {...register(name, options)} />
      <span data-error={name}>{getFieldState(name, formState).error?.message}</span>
    </p>
  );

  return (
    <form onSubmit={handleSubmit(setSent)} noValidate>
      {field('password', 'password')}
      {field('password_confirmation', 'password')}
      {field('age', 'number', { valueAsNumber: true })}
      {field('photo', 'file')}
      {fields.map(({ id }, index) => (
        <div key={id}>
          {field(`items.${index}.qty`, 'number')}
          <button type="button" onClick={() => remove(index)}>
            Remove {index}
          </button>
        </div>
      ))}
      <span data-error="items">{(formState.errors.items?.root ?? formState.errors.items)?.message}</span>
      <button type="button" onClick={() => append({ qty: '' })}>
        Add
      </button>
      {field('terms', 'checkbox')}
      <button type="submit">Send</button>
      {sent && <output>{JSON.stringify(sent, showFile)}</output>}
    </form>
  );
}

createRoot(document.querySelector('main')).render(<OrderForm />);
