import i18next from 'i18next';
import { prioritySelect } from '../../examples/from-data/select';
import { ready } from '../../examples/from-data/translations';

void ready.then(() => {
  const button = document.createElement('button');
  button.textContent = 'Deutsch';
  button.onclick = () => i18next.changeLanguage('de');
  document.body.append(prioritySelect(), button);
});
