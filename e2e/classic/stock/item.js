import { h } from 'vue'
import './item.css'

export default { props: ['id'], setup: (props) => () => h('h1', `Item ${props.id}`) }
