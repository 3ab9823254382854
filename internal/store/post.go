package store

// A PostKind is a sort of post.
type PostKind string

// The sorts of post.
const (
	UpdatePost     PostKind = "UPDATE"
	DiscussionPost PostKind = "DISCUSSION"
)

// A Post is plain text put before a community.
type Post struct {
	ID ID
	Location
	Kind      PostKind
	Text      string
	AuthorID  ID
	CreatedAt Instant `gorm:"autoCreateTime:false"`
}
