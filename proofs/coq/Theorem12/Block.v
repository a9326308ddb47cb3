(** Lemma 11, for a fan that is not flipped. Its faces lie between the lines of its spokes. *)
From Outerdraw Require Export Geometry.Position Theorem12.Faces.

Section Block.
Variable F : fan.
Hypothesis shape : 0 <= lower F /\ 1 <= upper F /\ lower F + upper F < last F.
Hypothesis spokes_inside : forall s, In s (spokes F) -> 0 < s < upper F.
Let width := block_width F.
Let p := block F width.

Lemma spoke_before_spec j : 0 <= j -> let s := spoke_before F j in
  0 <= s <= j /\ (s = 0 \/ In s (spokes F)) /\ forall x, In x (spokes F) -> x <= j -> x <= s.
Proof.
  intros ? s. destruct (largest_spec 0 (filter (fun s => s <=? j) (spokes F))) as (positive & most & member).
  fold (spoke_before F j) s in positive, most, member.
  cbn [In] in member. rewrite filter_In in member. split; [destruct member as [|[]]; lia|].
  split; [destruct member as [|[]]; auto|].
  intros x ? ?. apply most, filter_In. split; [assumption|lia].
Qed.

Lemma past_the_others : upper F < width /\ (forall j, 0 <= j < upper F -> px (upper_vertex F j) < width) /\
  forall l, 0 <= l < Z.max 1 (lower F) -> 0 <= px (lower_vertex l) < width.
Proof.
  unfold width, block_width, gate_column, slanted_width. split; [lia|]. split.
  - intros j inner%in_range%(in_map (fun j => px (upper_vertex F j)))%(largest_spec 0). lia.
  - intros l ?. cbn [lower_vertex px]. set (i := upper F - _ + 2).
    pose proof (slanted_grows 1 (l + 1) (i + Z.max 1 (lower F) - i + 1 - 1)). lia.
Qed.

(** The face from the spoke s to the next one, or to the second gate. *)
Definition piece (s s' : Z) : Prop :=
  0 <= s < s' /\ (s = 0 \/ In s (spokes F)) /\ (s' = upper F \/ In s' (spokes F)) /\
    forall x, In x (spokes F) -> x <= s \/ s' <= x.
Definition room (s s' e : Z) : Prop := e = 0 \/ (s' = upper F /\ 0 <= e <= lower F) \/ s <= last F - e <= s'.

Lemma piece_range s s' : piece s s' -> 0 <= s < s' /\ s' <= upper F.
Proof. intros (? & _ & [|?%spokes_inside] & _); lia. Qed.

Lemma piece_at j : 0 <= j < upper F -> exists s', piece (spoke_before F j) s' /\ spoke_before F j <= j < s'.
Proof.
  intros ?. destruct (spoke_before_spec j) as (? & ? & most); [lia|]. unfold piece.
  destruct (first_above (spokes F) j) as [none|(s' & ? & ? & first)]; [exists (upper F)|exists s']; repeat split; auto;
    try lia;
    intros x ?; on_elements; lia.
Qed.

Lemma room_parts s s' e : piece s s' -> room s s' e -> exists part,
  in_part (s' = upper F) s (if s' =? upper F then width else s') part (p e) /\
  ((part = 0 /\ 0 <= e < Z.max 1 (lower F) /\ py (p e) = - e) \/ (part = 1 /\ 0 < e /\ e = lower F) \/
      (part = 2 /\ e = last F - s') \/
   (part = 3 /\ s <= last F - e < s' /\ py (p e) = last F - e - s + 1)).
Proof.
  intros is_piece inside. pose proof (piece_range _ _ is_piece). destruct is_piece as (_ & start & finish & none).
  destruct past_the_others as (? & uppers & lowers). unfold room in inside. unfold p, block, in_part.
  destruct (_ || _) eqn:is_lower; [|destruct (Z.eqb_spec e (lower F)); [|destruct (Z.eqb_spec e (last F - upper F))]].
  - exists 0. destruct (lower_on_parabola e) as [curve height]. specialize (lowers e).
    split; [left; repeat split; auto|]; try lia.
    destruct (Z.eqb_spec s' (upper F)); [lia|]. replace e with 0 by lia. cbn. lia.
  - exists 1. cbn [px py]. destruct (Z.eqb_spec s' (upper F)); lia.
  - exists 2. cbn [px py]. destruct (Z.eqb_spec s' (upper F)); lia.
  - specialize (uppers (last F - e)). destruct (spoke_before_spec (last F - e)) as (? & own & most); [lia|].
    unfold upper_vertex in *.
    set (t := spoke_before F (last F - e)) in *. clearbody t.
    destruct (slanted_on_parabola t (last F - e - t + 2)) as [curve height].
    destruct (Z.eq_dec (last F - e) s') as [equal|].
    + assert (t = s') as -> by (destruct finish as [|?%most]; lia). exists 2. unfold on_parabola in curve.
      replace (py _) with 1 in curve |- * by lia. destruct (Z.eqb_spec s' (upper F)); lia.
    + assert (t = s) as -> by (destruct start as [|?%most], own as [|?%none]; lia). exists 3.
      split; [do 3 right; repeat split; auto|]; destruct (Z.eqb_spec s' (upper F)); lia.
Qed.

Lemma room_in_position s s' : piece s s' -> in_position p (room s s').
Proof.
  intros is_piece. pose proof (piece_range _ _ is_piece). destruct past_the_others as [? _].
  apply (position_of_three _ _ 0 (last F - s') (last F - s)); try (unfold room; lia).
  intros x y z (i & at_x & ?)%room_parts (j & at_y & ?)%room_parts (l & at_z & ?)%room_parts ?; auto.
  refine (parts_turn_left _ _ _ _ _ _ _ _ _ _ at_x at_y at_z _ _); [destruct (_ =? _)|unfold precedes..]; lia.
Qed.

(** The line of the spoke t has the earlier faces on its left, and the later ones on its right. *)
Lemma beside_spoke s s' e t : piece s s' -> room s s' e -> 0 <= t < upper F ->
  let beyond := px (p e) - t * py (p e) in let on_spoke := e = 0 \/ e = last F - t in
  (s' <= t -> beyond < 0 \/ (beyond <= 0 /\ on_spoke)) /\ (t <= s -> 0 < beyond \/ (0 <= beyond /\ on_spoke)).
Proof.
  intros is_piece (part & at_e & index)%room_parts ?; [|assumption]. pose proof (piece_range _ _ is_piece).
  destruct past_the_others as [? _].
  unfold in_part, on_parabola in at_e. cbv zeta. generalize dependent (px (p e)). generalize dependent (py (p e)).
  intros y index x at_e.
  destruct at_e as [(-> & ? & ? & _ & kind)|[(-> & -> & -> & ?)|[(-> & -> & ->)|(-> & ? & ? & _)]]].
  - assert (y = - e) as -> by lia. clear index. destruct (Z.eq_dec e 0) as [->|]; [lia|]. split; [lia|left; nia].
  - destruct (Z.eqb_spec s' (upper F)); lia.
  - destruct (Z.eqb_spec s' (upper F)); lia.
  - assert (s <= last F - e < s' /\ y = last F - e - s + 1) as [? height] by lia. clear index. split; intros ?.
    + left. assert (y <= t - s) by lia. clear height. nia.
    + destruct (Z.eq_dec y 1) as [->|]; [lia|left; clear height; nia].
Qed.

(** The vertices between two spokes are parted from those between any two others. *)
Lemma rooms_parted s s' t t' : piece s s' -> piece t t' -> parted p (room s s') (room t t').
Proof.
  assert (in_order : forall s s' t t', piece s s' -> piece t t' -> s' <= t -> parted p (room s s') (room t t')).
  { clear s s' t t'. intros s s' t t' first second ?. pose proof (piece_range _ _ first).
    pose proof (piece_range _ _ second).
    apply (parted_by _ _ _ _ 1 (- s') (Point 0 0) (room_in_position _ _ first)); intros e inside; cbn [px py];
      [pose proof (beside_spoke s s' e s' first inside) as beside|pose proof (beside_spoke t t' e s' second inside)
          as beside];
      cbv zeta in beside; clear inside; unfold room; lia. }
  intros first second. pose proof (piece_range _ _ first). pose proof (piece_range _ _ second).
  assert (cases : s' <= t \/ t' <= s \/ (s = t /\ s' = t')).
  { destruct first as (_ & start & finish & none), second as (_ & start' & finish' & none').
    destruct start as [|?%none'], finish as [|?%none'], start' as [|?%none], finish' as [|?%none]; lia. }
  destruct cases as [|[|[<- <-]]]; auto using parted_sym.
  apply (parted_in_position _ _ _ _ (room_in_position _ _ first)). tauto.
Qed.

Definition in_block (e : Z) : Prop := 0 <= e <= lower F \/ last F - upper F <= e <= last F.
(** No spoke has vertices of c on both its sides. *)
Definition between_spokes (c : list Z) : Prop :=
  (forall e, In e c -> in_block e) /\
    forall s x y, In s (spokes F) -> In x c -> In y c -> 0 < x < last F - s -> y <= last F - s.

Lemma in_a_room c : between_spokes c -> exists s s', piece s s' /\ forall e, In e c -> room s s' e.
Proof.
  intros [bounded is_uncut]. unfold in_block in bounded. unfold room.
  destruct (first_above c 0) as [none|(x & has_x & ? & first)].
  - destruct (piece_at 0) as (s' & ? & _); [lia|]. eexists _, s'. split; [eassumption|]. intros e ?. on_elements. lia.
  - destruct (piece_at (Z.max 0 (Z.min (last F - x) (upper F) - 1))) as (s' & is_piece & ?); [lia|].
    set (s := spoke_before _ _) in *. clearbody s.
    exists s, s'. split; [assumption|]. intros e has_e. pose proof (piece_range _ _ is_piece).
    pose proof (bounded _ has_x). specialize (bounded _ has_e).
    specialize (first _ has_e). destruct is_piece as (_ & [|start] & _); [lia|]. pose proof (spokes_inside _ start).
    specialize (is_uncut s x e start has_x has_e). lia.
Qed.

(** The block's faces do not overlap, and it has B.1 to B.3. *)
Theorem lemma11 :
  (forall c d, between_spokes c -> between_spokes d -> parted p (among c) (among d)) /\
  (* B.1 *) (p 0 = Point 0 0 /\ p (last F) = Point 0 1 /\ (0 < lower F -> p (lower F) = Point width 0) /\
      p (last F - upper F) = Point width 1) /\
  (* B.2 *) (forall e, in_block e -> 0 < e < last F -> 0 < px (p e)) /\
  (* B.3 *) (forall e, in_block e -> e = 0 \/ e <> lower F -> e <> last F - upper F -> px (p e) < width).
Proof.
  destruct past_the_others as (? & uppers & lowers). split; [|split; [|split]].
  - intros c d (s & s' & ? & ?)%in_a_room (t & t' & ? & ?)%in_a_room.
    apply (parted_less _ (room s s') (room t t')); auto using rooms_parted.
  - unfold p, block. split; [reflexivity|]. repeat split; intros; destruct (_ || _) eqn:?; try lia;
      repeat match goal with |- context [?a =? ?b] => destruct (Z.eqb_spec a b); try lia end; try reflexivity.
    rewrite Z.sub_diag. unfold upper_vertex.
    replace (spoke_before F 0) with 0 by (pose proof (spoke_before_spec 0); cbv zeta in *; lia). reflexivity.
  - intros e inside ?. unfold in_block in inside. unfold p, block.
    destruct (_ || _) eqn:?; [|destruct (e =? lower F) eqn:?; [|destruct (e =? last F - _) eqn:?]]; cbn [px]; try lia.
    + destruct (lower_on_parabola e) as [curve height]. unfold on_parabola in curve. rewrite height in curve. nia.
    + destruct (spoke_before_spec (last F - e)) as [range _]; [lia|]. unfold upper_vertex. revert range.
      generalize (spoke_before F (last F - e)). intros s ?.
      destruct (slanted_on_parabola s (last F - e - s + 2)) as [curve height]. unfold on_parabola in curve.
      rewrite height in curve. clear height. nia.
  - intros e inside ? ?. unfold in_block in inside. unfold p, block. destruct (_ || _) eqn:?; [apply lowers; lia|].
    destruct (e =? lower F) eqn:?; [|destruct (e =? last F - _) eqn:?; [|apply uppers]]; lia.
Qed.

(** The size, if no upper chain rises above [top]. *)
Lemma block_size top : 1 <= top -> lower F <= top -> (forall j, 0 <= j < upper F -> j - spoke_before F j + 1 <= top) ->
  width <= top * (lower F + upper F) + (if lower F =? 0 then top else 0) /\
  forall e, in_block e -> Z.min 0 (1 - lower F) <= py (p e) <= top.
Proof.
  intros ? ? rises.
  assert (uppers : forall j, 0 <= j < upper F ->
      1 <= py (upper_vertex F j) <= top /\ px (upper_vertex F j) <= top * (upper F - 1)).
  { intros j inner. specialize (rises j inner). destruct (spoke_before_spec j) as [range _]; [lia|].
    unfold upper_vertex. revert rises range.
    generalize (spoke_before F j). intros s ? ?. destruct (slanted_on_parabola s (j - s + 2)) as [curve height].
    unfold on_parabola in curve.
    rewrite height in *. split; [lia|]. clear height. transitivity ((j - s + 1) * j); nia. }
  split.
  - assert (room_to_spare : exists L, L = Z.max 1 (lower F) /\
        top * (lower F + upper F) + (if lower F =? 0 then top else 0) = top * (L + upper F)).
    { eexists. split; [reflexivity|]. destruct (Z.eqb_spec (lower F) 0) as [->|]; [|rewrite Z.max_r]; lia. }
    destruct room_to_spare as (L & value & ->). unfold width, block_width, gate_column, slanted_width. rewrite <- value.
    pose proof (uppers (upper F - 1) ltac:(lia)) as [_ final]. unfold upper_vertex in final.
    set (s := spoke_before F (upper F - 1)) in *.
    replace (upper F - s + 2 - 1) with (upper F - 1 - s + 2) by lia.
    replace (upper F - s + 2 + L - (upper F - s + 2) + 1 - 1) with L by lia.
    assert (px (slanted_vertex 1 L) <= top * L).
    { destruct (slanted_on_parabola 1 L) as [curve height]. unfold on_parabola in curve. rewrite height in curve.
      assert (1 <= L <= top) as range by lia. clear - curve range. nia. }
    assert (largest 0 (map (fun j => px (upper_vertex F j)) (range 0 (upper F))) <= top * (upper F - 1)).
    { destruct (largest_spec 0 (map (fun j => px (upper_vertex F j)) (range 0 (upper F))))
        as (_ & _ & [<-|(j & <- & ?%in_range)%in_map_iff]); [nia|apply uppers; assumption]. }
    assert (L <= top * L /\ upper F <= top * upper F) by (assert (1 <= L) by lia; nia). lia.
  - intros e inside. unfold in_block in inside. unfold p, block.
    destruct (_ || _) eqn:?; [|destruct (e =? lower F) eqn:?;
        [|destruct (e =? last F - _) eqn:?; [|specialize (uppers (last F - e))]]]; cbn [lower_vertex py]; lia.
Qed.

End Block.
