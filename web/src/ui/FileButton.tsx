import "./button.css";

export function FileButton({ children, onFile }: { children: string; onFile: (file: File) => void }) {
  function take({ currentTarget: input }: { currentTarget: HTMLInputElement }) {
    const file = input.files?.[0];
    if (file) onFile(file);
    // Or choosing the same file again, once corrected, would go unnoticed.
    input.value = "";
  }
  return (
    <label class="button file-button">
      <span>{children}</span>
      <input type="file" class="visually-hidden" onChange={take} />
    </label>
  );
}
