// Importing this lazily loads one group of components, where importing the package would load all.
export { ElMessageBox } from 'element-plus'
export { startOnCancel } from '@portico/shared/host'
