/* Maps and Sets, with strings or numbers for keys. Entries lie in the order of their arrival and keep their hashes;
 * each is chained to the previous one of its bucket. A deleted entry stays, unchained. */

struct entry {
  uint64_t key, value;
  uint32_t hash;
  /* Like a bucket: an index plus 1, or 0 for none. */
  uint32_t next;
};

enum { FIRST_ENTRIES = 8, DELETED = INT32_MAX };

struct ScrMap {
  size_t rc;
  uint32_t used, size, capacity;
  bool has_strings;
  /* NULL if the values are numbers or booleans. */
  Releaser release;
  /* Twice as many buckets follow them. */
  struct entry *entries;
};

static HOT ScrMap *new_map(bool has_strings, Releaser release) {
  ScrMap *map = take(sizeof *map, 0);
  *map = (ScrMap){.rc = 1, .has_strings = has_strings, .release = release};
  return map;
}

static INLINE ScrMap *scr_map_new(ScrMapKeyKind keys, ScrMapValKind values, void *(*retain)(void *), Releaser release,
                                  ScrTraceFn trace) {
  (void)values, (void)retain, (void)trace;
  if (keys == SCR_MAP_KEY_REF) scr_trap("getopt-ts: a key must be a string or a number\n");
  return new_map(keys == SCR_MAP_KEY_STR, release);
}

static INLINE ScrMap *scr_map_retain(ScrMap *map) { return map->rc++, map; }

static void release_entry(const ScrMap *map, const struct entry *entry) {
  if (map->has_strings) scr_str_release(scr_slot_to_ptr(entry->key));
  if (map->release) map->release(scr_slot_to_ptr(entry->value));
}

static HOT void scr_map_release(ScrMap *map) {
  if (!map || --map->rc) return;
  for (size_t at = 0; at < map->used; at++)
    if (map->entries[at].next != DELETED) release_entry(map, &map->entries[at]);
  deallocate(map->entries);
  deallocate(map);
}

static INLINE uint64_t mixed(uint64_t bits) {
  bits = (bits ^ bits >> 32) * UINT64_C(0x9e3779b97f4a7c15);
  return bits ^ bits >> 29;
}

static INLINE uint32_t hash_of(const ScrMap *map, uint64_t key) {
  if (!map->has_strings) return mixed(key) >> 32;
  const ScrStr *string = scr_slot_to_ptr(key);
  uint64_t hash = 0;
  if (string->len < 8) {
    for (size_t at = 0; at < string->len; at++) hash = hash << 8 | (unsigned char)string->data[at];
    return mixed(hash) >> 32;
  }
  for (size_t at = 0; at + 8 < string->len; at += 8) hash = mixed(hash ^ word_at(string->data + at));
  return mixed(hash ^ word_at(string->data + string->len - 8)) >> 32;
}

static INLINE uint32_t *bucket_of(const ScrMap *map, uint32_t hash) {
  return (uint32_t *)(map->entries + map->capacity) + (hash & (2 * map->capacity - 1));
}

static INLINE struct entry *find_hashed(const ScrMap *map, uint64_t key, uint32_t hash) {
  for (uint32_t next = map->size ? *bucket_of(map, hash) : 0; next; next = map->entries[next - 1].next) {
    struct entry *entry = &map->entries[next - 1];
    if (entry->hash != hash) continue;
    if (entry->key == key || (map->has_strings && scr_str_eq(scr_slot_to_ptr(entry->key), scr_slot_to_ptr(key))))
      return entry;
  }
  return NULL;
}

static HOT struct entry *find_entry(const ScrMap *map, uint64_t key) {
  return map->size ? find_hashed(map, key, hash_of(map, key)) : NULL;
}

static INLINE void chain_entry(ScrMap *map, uint32_t index) {
  uint32_t *bucket = bucket_of(map, map->entries[index].hash);
  map->entries[index].next = *bucket;
  *bucket = index + 1;
}

static OUT_OF_LINE void grow_map(ScrMap *map) {
  struct entry *old = map->entries;
  map->capacity = old ? 2 * map->capacity : FIRST_ENTRIES;
  map->entries = allocate_items(map->capacity, sizeof *old + 2 * sizeof(uint32_t));
  for (uint32_t at = 0; at < map->used; at++) {
    map->entries[at] = old[at];
    if (old[at].next != DELETED) chain_entry(map, at);
  }
  deallocate(old);
}

/* Takes the value over, but not the key. */
static HOT void set_entry(ScrMap *map, uint64_t key, uint64_t value) {
  uint32_t hash = hash_of(map, key);
  struct entry *entry = find_hashed(map, key, hash);
  if (entry) {
    uint64_t old = entry->value;
    entry->value = value;
    if (map->release) map->release(scr_slot_to_ptr(old));
    return;
  }
  if (map->used == map->capacity) grow_map(map);
  if (map->has_strings) hold(scr_slot_to_ptr(key));
  map->entries[map->used] = (struct entry){key, value, hash, 0};
  chain_entry(map, map->used++);
  map->size++;
}

static INLINE uint64_t string_key(const ScrStr *key) { return scr_slot_from_ptr((void *)key); }

static bool scr_map_delete_str(ScrMap *map, const ScrStr *key) {
  struct entry *entry = find_entry(map, string_key(key));
  if (!entry) return false;
  uint32_t *link = bucket_of(map, entry->hash);
  while (&map->entries[*link - 1] != entry) link = &map->entries[*link - 1].next;
  *link = entry->next;
  entry->next = DELETED;
  map->size--;
  release_entry(map, entry);
  return true;
}

static INLINE bool number_in(const struct entry *entry, double *value) {
  if (entry) *value = scr_slot_to_f64(entry->value);
  return entry;
}

static INLINE void *reference_in(const struct entry *entry) {
  return entry ? hold(scr_slot_to_ptr(entry->value)) : NULL;
}

static double scr_map_size(const ScrMap *map) { return map->size; }
static bool scr_map_has_str(const ScrMap *map, const ScrStr *key) { return find_entry(map, string_key(key)); }
static bool scr_map_has_f64(const ScrMap *map, double key) { return find_entry(map, scr_map_f64_bits(key)); }

static void *scr_map_get_str_ref(const ScrMap *map, const ScrStr *key) {
  return reference_in(find_entry(map, string_key(key)));
}

static void *scr_map_get_f64_ref(const ScrMap *map, double key) {
  return reference_in(find_entry(map, scr_map_f64_bits(key)));
}

static void scr_map_set_str_key(ScrMap *map, ScrStr *key, uint64_t value) { set_entry(map, string_key(key), value); }

static void scr_map_set_f64_key(ScrMap *map, double key, uint64_t value) {
  set_entry(map, scr_map_f64_bits(key), value);
}

static bool scr_map_get_str_f64(const ScrMap *map, const ScrStr *key, double *value) {
  return number_in(find_entry(map, string_key(key)), value);
}

static bool scr_map_get_f64_f64(const ScrMap *map, double key, double *value) {
  return number_in(find_entry(map, scr_map_f64_bits(key)), value);
}

/* Entries never move, so a loop needs no guard. */
static void scr_map_iter_enter(ScrMap *map) { (void)map; }
static void scr_map_iter_exit(ScrMap *map) { (void)map; }
static double scr_map_iter_count(const ScrMap *map) { return map->used; }

static bool scr_map_iter_live(const ScrMap *map, double at) {
  return at < map->used && map->entries[(uint32_t)at].next != DELETED;
}

static double scr_map_iter_key_f64(const ScrMap *map, double at) {
  return scr_slot_to_f64(map->entries[(uint32_t)at].key);
}

static ScrStr *scr_map_iter_key_str(const ScrMap *map, double at) {
  return hold(scr_slot_to_ptr(map->entries[(uint32_t)at].key));
}

static double scr_map_iter_val_f64(const ScrMap *map, double at) {
  return scr_slot_to_f64(map->entries[(uint32_t)at].value);
}

static void *scr_map_iter_val_ref(const ScrMap *map, double at) { return reference_in(&map->entries[(uint32_t)at]); }
