import { memo, useState } from "react";
import { createRoot } from "react-dom/client";
import { actionsOn } from "./rows.js";

const Line = memo(({ item, selected, select, setItems }) => (
  <div className={selected ? "row selected" : "row"}>
    <span className="id">{item.id}</span>
    <span className="label" onClick={() => select(item.id)}>
      {item.label}
    </span>
    <span className="remove" onClick={() => setItems((items) => items.filter(({ id }) => id !== item.id))}>
      x
    </span>
  </div>
));

function App() {
  const [items, setItems] = useState([]);
  const [selected, select] = useState(0);
  return (
    <>
      <div className="buttons">
        {Object.entries(actionsOn(setItems)).map(([name, action]) => (
          <span key={name} id={name} onClick={action}>
            {name}
          </span>
        ))}
      </div>
      <div id="rows">
        {items.map((item) => (
          <Line key={item.id} item={item} selected={item.id === selected} select={select} setItems={setItems} />
        ))}
      </div>
    </>
  );
}

createRoot(document.getElementById("app")).render(<App />);
