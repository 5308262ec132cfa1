import type { ComponentProps } from 'react';
import { IconButton } from '../ui/IconButton';
import { X } from '../ui/icons';

/** It closes or removes what it stands in. */
export const CrossButton = (props: ComponentProps<typeof IconButton>) => (
  <IconButton {...props}>
    <X />
  </IconButton>
);
