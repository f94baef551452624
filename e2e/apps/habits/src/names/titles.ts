export const APP_TITLE = 'Habits'
