import i18next from 'i18next';
import { Priority } from './priority';

export function prioritySelect(): HTMLSelectElement {
  const select = document.createElement('select');
  function render() {
    const chosen = select.value;
    const options = Priority.entries.map(
      ({ label, value }) => new Option(label, `${value}`, false, `${value}` === chosen),
    );
    select.replaceChildren(...options);
  }
  render();
  i18next.on('languageChanged', render);
  return select;
}
