import { batch, createSelector, createSignal, For } from "solid-js";
import { render } from "solid-js/web";
import { makeRows, swapped } from "./rows.js";

const makeItems = (count) =>
  makeRows(count).map(({ id, label: text }) => {
    const [label, setLabel] = createSignal(text);
    return { id, label, setLabel };
  });

function App() {
  const [items, setItems] = createSignal([]);
  const [selected, select] = createSignal(0);
  const isSelected = createSelector(selected);
  const actions = {
    create: () => setItems(makeItems(1000)),
    createMany: () => setItems(makeItems(10_000)),
    append: () => setItems([...items(), ...makeItems(1000)]),
    update: () =>
      batch(() => {
        for (let at = 0, all = items(); at < all.length; at += 10) all[at].setLabel((label) => `${label} !`);
      }),
    swap: () => setItems(swapped),
    clear: () => setItems([]),
  };
  return (
    <>
      <div class="buttons">
        {Object.entries(actions).map(([name, action]) => (
          <span id={name} onClick={action} textContent={name} />
        ))}
      </div>
      <div id="rows">
        <For each={items()}>
          {({ id, label }) => (
            <div class={isSelected(id) ? "row selected" : "row"}>
              <span class="id" textContent={id} />
              <span class="label" onClick={() => select(id)} textContent={label()} />
              <span class="remove" onClick={() => setItems((all) => all.filter((item) => item.id !== id))}>
                x
              </span>
            </div>
          )}
        </For>
      </div>
    </>
  );
}

render(App, document.getElementById("app"));
