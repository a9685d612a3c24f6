import { ComponentList } from '../design/component-list';
import { Properties } from '../design/properties';

export function DesignTab() {
  return (
    <>
      <ComponentList />
      <Properties />
    </>
  );
}
