package store

// A LogName is what the audit log calls something that events know only by its ID.
// It outlives that thing, and goes with its tree.
type LogName struct {
	// ID is the thing's own, or for a resource that of [ResourceInTree].
	ID ID
	// RootID is empty for an organization, which the logs of other trees speak of.
	RootID ID
	Name   string
	// ParentID and Private are a community's, and decide who may be told its name.
	ParentID ID
	Private  bool
}

// ResourceInTree identifies the name that one tree knows a resource by. Each has its
// own, so that a tree which has lost a resource does not learn what it is called later.
func ResourceInTree(resource, root ID) ID { return resource + "/" + root }
