package privileges

// Once reports whether this is the first time that the transaction is asked
// about a key. It lets a reaction do its work once for a write of many events.
// As with a context, the key should be of the caller's own type.
func (tx *Tx) Once(key any) bool {
	tx.mu.Lock()
	defer tx.mu.Unlock()
	if tx.memos[key] != nil {
		return false
	}
	if tx.memos == nil {
		tx.memos = map[any]*memo{}
	}
	tx.memos[key] = &memo{}
	return true
}
