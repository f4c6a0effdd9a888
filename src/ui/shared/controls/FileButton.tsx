import { useRef, type ComponentProps, type ReactNode } from 'react';

interface FileButtonProps extends ComponentProps<'button'> {
  /** One file, unless this says otherwise. */
  readonly picks?: 'files' | 'folder';
  readonly onFiles: (files: File[]) => void;
}

export function FileButton({ picks, onFiles, ...button }: FileButtonProps): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button {...button} onClick={() => picker.current?.click()} />
      <input
        ref={picker}
        type="file"
        hidden
        multiple={picks !== undefined}
        {...(picks === 'folder' && { webkitdirectory: '' })}
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          // So that the same file can be picked again once it is mended.
          target.value = '';
        }}
      />
    </>
  );
}
