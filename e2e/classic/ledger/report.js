import './report.css'

export default { template: '<h1>Ledger report</h1>' }
