package graph

import (
	"sync/atomic"

	"github.com/99designs/gqlgen/graphql"

	"github.com/kith-server/kith/internal/base/fault"
)

// What answers may take of memory, in bytes.
const (
	// An answer no larger than smallAnswer is not counted, and so never refused.
	smallAnswer = 512 << 10
	// All other answers share allAnswers. Those over largeAnswer stop short of
	// that, so that a few of them cannot keep every long page out.
	allAnswers   = 64 << 20
	largeAnswer  = 8 << 20
	largeAnswers = 24 << 20
)

// AnswerMemory is the memory that one server's answers share, from when they
// are built until their clients have taken them. The zero value is ready.
type AnswerMemory struct {
	taken atomic.Int64
	// overdrawn says that one answer has outgrown what is shared, and is no longer counted in it. Without
	// that, answers which grow at the same time could all be refused. It is bound by maxAnswerBytes alone.
	overdrawn atomic.Bool
}

// A Share is one answer's part of the memory.
type Share struct {
	memory    *AnswerMemory
	bytes     int64
	overdraws bool
}

// Hold takes a share for an answer that is about to be written, or is UNAVAILABLE.
// Release it once the write has ended, for which there must be a deadline.
func (m *AnswerMemory) Hold(response *graphql.Response) (Share, error) {
	bytes := cap(response.Data)
	for _, err := range response.Errors {
		bytes += copies * errorSize(err)
	}
	share := Share{memory: m}
	err := share.growTo(bytes)
	return share, err
}

// growTo makes the share large enough for so many bytes, or refuses at once.
func (s *Share) growTo(size int) error {
	bytes := int64(size)
	if s.overdraws || bytes <= max(smallAnswer, s.bytes) {
		return nil
	}
	limit := int64(allAnswers)
	if bytes > largeAnswer {
		limit = largeAnswers
	}
	for {
		taken := s.memory.taken.Load()
		if taken+bytes-s.bytes > limit {
			return s.overdraw()
		}
		if s.memory.taken.CompareAndSwap(taken, taken+bytes-s.bytes) {
			s.bytes = bytes
			return nil
		}
	}
}

func (s *Share) overdraw() error {
	if s.memory.overdrawn.Swap(true) {
		return fault.New(fault.Unavailable,
			"The server is sending too many large answers just now. Ask for less, or try again in a moment. Any change made so far stands.")
	}
	s.Release()
	s.overdraws = true
	return nil
}

// Release gives the share back.
func (s *Share) Release() {
	if s.bytes > 0 {
		s.memory.taken.Add(-s.bytes)
		s.bytes = 0
	}
	if s.overdraws {
		s.memory.overdrawn.Store(false)
		s.overdraws = false
	}
}
