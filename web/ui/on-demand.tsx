import { signal } from '@preact/signals';
import { type ComponentType, h, type VNode } from 'preact';
import { reportProblem } from '../state/notice.js';

/** A component whose code is fetched when it is first shown. */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): (props: Props) => VNode | null {
  const loaded = signal<ComponentType<Props> | null>(null);
  const keep = (component: ComponentType<Props>) => {
    loaded.value = component;
  };
  return (props) => {
    if (loaded.value) return h(loaded.value, props) as VNode;
    load().then(keep, reportProblem);
    return null;
  };
}
