import i18next from 'i18next';

export const ready = i18next.init({
  lng: 'en',
  resources: {
    en: { translation: { priority: { Urgent: 'Urgent', Normal: 'Normal', Low: 'Can wait' } } },
    de: { translation: { priority: { Urgent: 'Dringend', Normal: 'Normal', Low: 'Hat Zeit' } } },
  },
});
