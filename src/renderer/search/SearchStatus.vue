<script setup lang="ts">
import { counted } from '@shared/wording'
import { useSearch } from './search-store'

const search = useSearch()
</script>

<template>
  <p role="status">{{ search.summary && counted(search.summary.distinct, 'distinct solution') }}</p>
</template>
