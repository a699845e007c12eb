import { setOf } from "./words";

export const standardContainerNames =
  setOf(`vector deque list forward_list array queue stack priority_queue set multiset
  map multimap unordered_set unordered_multiset unordered_map unordered_multimap`);

/** The collections of MFC and ATL that can hold pointers, and never delete them. */
export const frameworkContainerNames = setOf(`CArray CList CPtrArray CPtrList CObArray CObList CTypedPtrArray
  CTypedPtrList CAtlArray CAtlList CSimpleArray CMap CAtlMap CMapStringToPtr CMapStringToOb CMapPtrToPtr CMapWordToPtr
  CMapWordToOb CTypedPtrMap`);

export const insertingMethods = setOf(`push_back push_front push insert emplace emplace_back emplace_front emplace_hint
  try_emplace insert_or_assign Add AddTail AddHead InsertAt SetAt SetAtGrow InsertBefore InsertAfter`);

export const removingMethods = setOf(`clear erase pop pop_back pop_front remove resize RemoveAll RemoveAt RemoveHead
  RemoveTail SetSize`);

/** They hand out no element. */
export const blindMethods = setOf(`size empty clear reserve resize capacity shrink_to_fit count contains pop pop_back
  pop_front remove reverse GetSize GetCount GetUpperBound IsEmpty SetSize RemoveAll RemoveAt GetHeadPosition
  GetTailPosition FindIndex FreeExtra`);

export const elementMethods = setOf(`front back top at GetAt ElementAt GetHead GetTail GetNext GetPrev RemoveHead
  RemoveTail`);

export const iteratorMethods = setOf(`begin end cbegin cend rbegin rend crbegin crend find lower_bound upper_bound
  erase`);

/** Standard algorithms that only compare or rearrange. */
export const rearrangingAlgorithms = setOf("sort stable_sort reverse find count distance next prev advance");

/** Standard algorithms that hand each element to the function in their third argument, and keep none. */
export const visitingAlgorithms = setOf("for_each find_if find_if_not count_if any_of all_of none_of remove_if");

/** Methods through which an object counts its owners or ends its own life. */
export const lifetimeMethods = setOf(`AddRef Release addRef release ref unref Ref Unref retain drop grab Delete Destroy
  destroy Dispose dispose deleteLater DestroyWindow`);
