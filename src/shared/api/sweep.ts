export const sweepApi = {}
