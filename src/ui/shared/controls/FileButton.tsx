import { useRef, type ComponentProps, type ReactNode } from 'react';

/** A button that asks for a file. */
export function FileButton({
  onFile,
  ...button
}: { onFile: (file: File) => void } & ComponentProps<'button'>): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button {...button} onClick={() => picker.current?.click()} />
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) onFile(file);
          // So that the same file can be picked again once it is mended.
          target.value = '';
        }}
      />
    </>
  );
}
