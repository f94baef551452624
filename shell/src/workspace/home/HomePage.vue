<script setup lang="ts">
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import { useMenu } from '../../state/menu/useMenu.ts'
import { useSession } from '../../state/session/useSession.ts'
import { useRecentPages } from '../../state/tabs/useRecentPages.ts'
import StatusMessage from '../../ui/StatusMessage.vue'
import MenuLabel from '../menu/MenuLabel.vue'
import NodeLink from '../menu/NodeLink.vue'
import NodePlace from '../menu/NodePlace.vue'
import { widgetsIn } from '../widgets/widgetsIn.ts'
import AppCard from './AppCard.vue'
import WidgetCard from './WidgetCard.vue'

const { t } = useI18n()
const session = useSession()
const menu = useMenu()
const recent = useRecentPages()

const widgets = computed(() => widgetsIn(undefined, session.current))
const cards = computed(() =>
  (session.current?.apps ?? []).flatMap((app) => {
    const url = menu.index.firstUrlOfApp(app.name)
    return url ? [{ app, url }] : []
  }),
)
</script>

<template>
  <div v-if="session.current" class="home">
    <h1>{{ t('home.greeting', { name: session.current.user.name }) }}</h1>

    <StatusMessage
      v-if="session.current.menus.length + widgets.length === 0"
      icon="key"
      :title="t(session.current.roles.length === 0 ? 'home.noRoles' : 'home.noPages')"
      :text="t('home.askAdmin')"
    />

    <section v-if="cards.length > 0">
      <h2>{{ t('home.apps') }}</h2>
      <ul class="portico-list apps">
        <li v-for="card in cards" :key="card.app.name"><AppCard v-bind="card" /></li>
      </ul>
    </section>

    <div v-if="widgets.length > 0" class="widgets">
      <WidgetCard v-for="widget in widgets" :key="widget.key" :widget />
    </div>

    <section v-if="recent.nodes.length > 0">
      <h2>{{ t('home.recent') }}</h2>
      <ul class="portico-list recent">
        <li v-for="node in recent.nodes" :key="node.key">
          <NodeLink :node class="portico-plain portico-card page">
            <MenuLabel :node />
            <NodePlace :node />
          </NodeLink>
        </li>
      </ul>
    </section>
  </div>
</template>

<style scoped>
.home {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 24px;
  max-width: 1120px;
  margin: 0 auto;
  padding: 12px 4px 24px;
}
h1 {
  margin: 0;
  font-size: 24px;
  font-weight: 600;
  overflow-wrap: anywhere;
}
h2 {
  margin: 0 0 10px;
  color: var(--el-text-color-secondary);
  font-size: 14px;
  font-weight: 600;
}
.apps,
.recent,
.widgets {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(var(--narrowest), 100%), 1fr));
  gap: 16px;
}
.apps {
  --narrowest: 300px;
}
.widgets {
  --narrowest: 420px;
}
.recent {
  --narrowest: 240px;
  gap: 8px 16px;
}
.page {
  gap: 10px;
  height: 44px;
  padding: 0 14px;
}
</style>
