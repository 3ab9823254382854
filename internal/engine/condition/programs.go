package condition

import (
	"runtime"
	"sync"
	"weak"

	"github.com/maypok86/otter/v2"
)

// recentBytes bounds the source of the programs that are kept although no tree holds them.
const recentBytes = 256 << 10

// inUse finds a program by its source for as long as anything holds it. So a tree
// that changes compiles only its new conditions, however many other trees have.
var inUse sync.Map

// recent holds programs from when they are compiled until a tree takes them up.
var recent = sync.OnceValue(func() *otter.Cache[string, *Program] {
	return otter.Must(&otter.Options[string, *Program]{
		MaximumWeight: recentBytes,
		Weigher:       func(source string, _ *Program) uint32 { return 100 + uint32(len(source)) }, //nolint:gosec // MaxLength bounds it.
	})
})

func recall(source string) *Program {
	found, _ := inUse.Load(source)
	pointer, _ := found.(weak.Pointer[Program])
	return pointer.Value()
}

func remember(p *Program) {
	pointer := weak.Make(p)
	inUse.Store(p.source, pointer)
	runtime.AddCleanup(p, func(source string) { inUse.CompareAndDelete(source, pointer) }, p.source)
	recent().Set(p.source, p)
}
