import { useState } from "react";
import { createRoot } from "react-dom/client";

function App() {
  const [count, setCount] = useState(0);
  return (
    <main>
      <title>{`Count: ${count}`}</title>
      <p>Count: {count}</p>
      <button autoFocus onClick={() => setCount((n) => n + 1)}>
        Add
      </button>
    </main>
  );
}

createRoot(document.getElementById("app")).render(<App />);
