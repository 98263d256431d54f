export const galleryApi = {}
