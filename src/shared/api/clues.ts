export const cluesApi = {}
